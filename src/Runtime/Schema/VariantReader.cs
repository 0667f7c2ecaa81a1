namespace MultipartGen.Schema;

/// <summary>Reads one variant of a union from some source. The source must be able to give the same value again.</summary>
delegate bool VariantReader(Field variant, ref Slot value);
