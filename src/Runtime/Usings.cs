global using System.Buffers;
global using System.ComponentModel;
global using System.Globalization;
global using System.Text;
global using System.Text.Json;
global using MultipartGen.Bodies;
global using MultipartGen.Client;
global using MultipartGen.CompilerServices;
global using MultipartGen.Core;
global using MultipartGen.Forms;
global using MultipartGen.Integrity;
global using MultipartGen.Multipart;
global using MultipartGen.Operations;
global using MultipartGen.Parts;
global using MultipartGen.Schema;
global using MultipartGen.Shared;
global using MultipartGen.Xml;

// Nothing reads a stack buffer before writing it, and clearing them shows in a profile of a small form.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
