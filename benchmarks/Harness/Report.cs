namespace Benchmarks;

/// <summary>The small form: ten typed fields and a file.</summary>
static class Report
{
    public const int FileSize = 1024;

    public static readonly Guid Owner = new("6f9619ff-8b86-4011-b42d-00c04fc964ff");
    public static readonly DateOnly Day = new(2026, 3, 1);

    public static readonly (string Name, string Value)[] Fields =
    [
        ("title", "Report"),
        ("author", "Acme"),
        ("period", "2026-09"),
        ("force", "true"),
        ("draft", "false"),
        ("count", "12"),
        ("year", "2026"),
        ("price", "4.25"),
        ("owner", Owner.ToString()),
        ("day", "2026-03-01"),
    ];

    public static void Check(
        string? title,
        string? author,
        string? period,
        bool? force,
        bool? draft,
        long? count,
        long? year,
        double? price,
        Guid? owner,
        DateOnly? day,
        long? fileSize
    )
    {
        if (
            (title, author, period, force, draft, count, year, price, fileSize)
                is not
                ("Report", "Acme", "2026-09", true, false, 12, 2026, 4.25, FileSize)
            || owner != Owner
            || day != Day
        )
            throw new InvalidOperationException("The form was not bound.");
    }
}
