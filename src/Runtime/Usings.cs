global using System.Buffers;
global using System.ComponentModel;
global using System.Globalization;
global using System.Text;
global using System.Text.Json;
global using MultipartGen.CompilerServices;
