namespace MultipartGen.CompilerServices;

/// <summary>All that the spec says of one operation. The server and the client both work from it.</summary>
/// <param name="id">The operationId, else the generated name.</param>
/// <param name="method">The HTTP method.</param>
/// <param name="path">The path template, as the spec writes it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Operation(string id, string method, string path)
{
    ParameterReader? parameterReader;

    /// <summary>The operation's tags.</summary>
    public string[] Tags { get; init; } = [];

    /// <summary>The parameters, in the order of their slots.</summary>
    public Field[] Parameters { get; init; } = [];

    /// <summary>The media types of the request's body.</summary>
    public Media[] Body { get; init; } = [];

    /// <summary>Whether a request must have a body.</summary>
    public bool BodyRequired { get; init; }

    /// <summary>The hierarchy of a body whose media types have different C# types, with a case for each.</summary>
    public Cases? BodyCases { get; init; }

    /// <summary>The cases of the response, in their order.</summary>
    public Response[] Responses { get; init; } = [];

    /// <summary>Alternatives, each of which lists what must all hold.</summary>
    public Requirement[][] Security { get; init; } = [];

    /// <summary>Whether this is a webhook or a callback, where the API's provider is the one that calls.</summary>
    public bool IsOutbound { get; init; }

    internal string Id => id;

    internal HttpMethod Method { get; } = new(method);

    internal PathTemplate Path { get; } = new(path);

    internal int SlotCount => Parameters.Length + RequestRow.Extra;

    internal Direction RequestDirection => IsOutbound ? Direction.Neither : Direction.Request;

    internal Direction ResponseDirection => IsOutbound ? Direction.Neither : Direction.Response;

    internal ParameterReader ParameterReader => parameterReader ??= new(Parameters);

    /// <summary>The media types of the successful responses, else of any.</summary>
    internal string[] ResponseTypes =>
        field ??= TypesOf(Responses.Where(response => response.IsSuccess)) is { Length: > 0 } usual ? usual : TypesOf(Responses);

    /// <summary>The Accept header of a call that states no preference.</summary>
    internal string Accept =>
        field ??= string.Join(
            ", ",
            ResponseTypes.Concat(TypesOf(Responses)).Distinct().Select((type, index) => index == 0 ? type : type + "; q=0.9")
        );

    internal static Operation Of<TRequest>()
        where TRequest : IRequest<TRequest> => Described<TRequest>.Operation;

    internal static ref Slot BodyIn(Span<Slot> row) => ref row[^(RequestRow.Extra - RequestRow.Body)];

    internal static ref Slot ContentTypeIn(Span<Slot> row) => ref row[^(RequestRow.Extra - RequestRow.ContentType)];

    internal static ref Slot AcceptIn(Span<Slot> row) => ref row[^(RequestRow.Extra - RequestRow.Accept)];

    /// <summary>The bodies that the spec declares for an error's status. A default response that stands for successes too is none.</summary>
    internal IEnumerable<Media> ErrorBodies(int status)
    {
        var closest = Responses.Select(response => response.Fit(status)).DefaultIfEmpty().Max();
        if (closest == 0 || (closest == 1 && Array.TrueForAll(Responses, response => response.Fit(status) == 1 || response.FixedStatus >= 400)))
            return [];
        return Responses.Where(response => response.Fit(status) == closest).Select(response => response.Media).OfType<Media>();
    }

    /// <summary>The media type in which to send a request's body, and the value to write. No media means no body.</summary>
    internal (Media? Media, Slot Value) ChooseBody(Span<Slot> row, BodyFormat? preferred = null)
    {
        var value = BodyIn(row);
        if (Body.Length == 0 || (!value.HasValue && !BodyRequired))
            return default;
        if (!value.HasValue && (BodyCases is not null || !Body[0].Value.Nullable))
            throw new ArgumentException($"{id} needs a Body.");
        if (BodyCases is not null)
        {
            Slot inside = default;
            return (Body[value.Get<ClosedSet>().Split(new(ref inside))], inside);
        }

        return (ChooseMedia(value, ContentTypeIn(row).Reference as string, preferred), value);
    }

    Media ChooseMedia(in Slot value, string? wanted, BodyFormat? preferred)
    {
        if (wanted is not null)
            return Media.Match(Body, wanted) is >= 0 and var index ? Body[index] : throw new ArgumentException($"{id} does not take {wanted}.");
        if (value.Reference is FilePart file)
            return Body[Math.Max(0, Media.Match(Body, file.ContentType))];
        if (Body is [var only])
            return only;
        return Array.Find(Body, media => media.Format == preferred)
            ?? Array.Find(Body, media => media.HasFiles)
            ?? Array.Find(Body, media => media.Format == BodyFormat.Json)
            ?? Body[0];
    }

    static string[] TypesOf(IEnumerable<Response> responses) =>
        [.. responses.Select(response => response.Media?.ContentType).OfType<string>().Distinct()];

    static class Described<TRequest>
        where TRequest : IRequest<TRequest>
    {
        public static readonly Operation Operation = TRequest.Describe();
    }
}
