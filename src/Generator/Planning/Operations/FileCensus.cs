namespace MultipartGen.Generator.Planning.Operations;

/// <summary>The files of a form.</summary>
/// <param name="Any">Whether it can hold one.</param>
/// <param name="NeedsSequence">Whether it can hold more than one.</param>
/// <param name="Nested">Whether one can be inside an object or a union.</param>
/// <param name="FieldIsLate">Whether a field is declared after one.</param>
internal readonly record struct FileCensus(bool Any, bool NeedsSequence, bool Nested, bool FieldIsLate);
