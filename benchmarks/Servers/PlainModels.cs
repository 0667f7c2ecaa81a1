using System.Text.Json;
using System.Text.Json.Serialization;

namespace Benchmarks;

sealed class PlainForm
{
    public string? Title { get; set; }
    public string? Author { get; set; }
    public string? Period { get; set; }
    public bool? Force { get; set; }
    public bool? Draft { get; set; }
    public long? Count { get; set; }
    public long? Year { get; set; }
    public double? Price { get; set; }
    public Guid? Owner { get; set; }
    public DateOnly? Day { get; set; }
    public IFormFile? File { get; set; }

    public Task CheckAndCopyAsync(CancellationToken cancellationToken)
    {
        Report.Check(Title, Author, Period, Force, Draft, Count, Year, Price, Owner, Day, File?.Length);
        return File!.CopyToAsync(Sink.Shared, cancellationToken);
    }
}

sealed class PlainOrder
{
    public Guid Id { get; set; }
    public string? Customer { get; set; }
    public DateTimeOffset Placed { get; set; }
    public List<PlainLine>? Lines { get; set; }
}

// Setters are System.Text.Json's fastest way in.
sealed class PlainLine
{
    public string? Sku { get; set; }
    public string? Name { get; set; }
    public int Quantity { get; set; }
    public double? Price { get; set; }
    public bool? Gift { get; set; }
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(PlainOrder))]
sealed partial class PlainJson : JsonSerializerContext;
