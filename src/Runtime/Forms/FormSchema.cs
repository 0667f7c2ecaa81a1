namespace MultipartGen.Forms;

/// <summary>What the spec says of a form.</summary>
/// <param name="Value">What the form as a whole becomes.</param>
/// <param name="Encoding">How its parts are spelled.</param>
readonly record struct FormSchema(Field Value, PartEncoding? Encoding);
