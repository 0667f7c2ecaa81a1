using MultipartGen.CompilerServices;
using MultipartGen.Tests.Costs;
using MultipartGen.Xml;

namespace MultipartGen.Tests;

/// <summary>What binding one ledger took, in counts that do not depend on the machine's speed.</summary>
sealed record Cost(Ledger Value, string[] Faults, long Steps, double AllocatedPerByte)
{
    static readonly Field Body = new(Codecs.Model<Ledger>());

    public static Cost OfJson(string json, CancellationToken cancellationToken = default)
    {
        var bytes = Encoding.UTF8.GetBytes(json);
        return Of(bytes.Length, (ref slot, context) => JsonText.ReadInPlace(bytes, Body, ref slot, context), cancellationToken);
    }

    public static Cost OfXml(string xml) => Of(xml.Length, (ref slot, context) => XmlBinder.Read(xml, Body, ref slot, context), default);

    public static string Many(int count, Func<int, string> item) => string.Join(',', Enumerable.Range(0, count).Select(item));

    public static string Wrapped(int depth, string opening, string core, string closing) =>
        string.Concat(Enumerable.Repeat(opening, depth)) + core + string.Concat(Enumerable.Repeat(closing, depth));

    delegate bool Binder(ref Slot slot, CodecContext context);

    static Cost Of(int size, Binder bind, CancellationToken cancellationToken)
    {
        using var context = CodecContext.Rent(new(BodySettings.Default, Direction.Request, Strict: true, FillsDefaults: true));
        context.Account = new(BodySettings.Default) { Cancellation = cancellationToken };
        Slot slot = default;
        var before = GC.GetAllocatedBytesForCurrentThread();
        bind(ref slot, context);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        string[] faults = [.. context.Faults?.Select(fault => $"{fault.Key}: {fault.Message}") ?? []];
        return new(slot.Get<Ledger>(), faults, context.Steps, (double)allocated / size);
    }
}
