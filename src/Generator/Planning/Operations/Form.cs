using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>A form, or one variant of it.</summary>
/// <param name="Shape">Its schemas.</param>
/// <param name="Encoding">How its parts are spelled.</param>
/// <param name="UntypedIsFile">Whether a member whose schema gives no type is a file. It is not where JSON shares the form's type.</param>
internal sealed record Form(Shape Shape, Encoding Encoding, bool UntypedIsFile);
