global using System.Buffers;
global using System.ComponentModel;
global using System.Globalization;
global using System.Text;
global using System.Text.Json;
global using MultipartGen.CompilerServices;

// Nothing reads a stack buffer before writing it, and clearing them shows in a profile of a small form.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
