using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

internal sealed record Content(string MediaType, Schema? Schema, Schema? ItemSchema, Encoding Encoding, Position At);
