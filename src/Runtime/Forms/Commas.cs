namespace MultipartGen.Forms;

/// <summary>A comma separates values that cannot hold one, even where it is escaped or the style has no delimiter.</summary>
static class Commas
{
    public static bool FitIn(Field field) =>
        field.Codec switch
        {
            ScalarCodec scalar => scalar.HoldsCommas && field.Limits is not { ExcludesCommas: true },
            UnionCodec union => Array.Exists(union.Variants, FitIn),
            _ => true,
        };

    public static bool FitInMembersOf(ObjectCodec model) =>
        model.Schema.Additional is not null
        || Array.Exists(model.Schema.Fields.All, member => FitIn(member) || member.Name.Contains(',', StringComparison.Ordinal));
}
