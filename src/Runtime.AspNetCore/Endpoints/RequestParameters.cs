namespace MultipartGen.Endpoints;

/// <summary>A request's parameters as they were sent. Routing's values will not do for the path: in them, %2F and %252F look alike.</summary>
readonly struct RequestParameters(HttpRequest request, PathValues path) : IParameterSource
{
    public string Query => request.QueryString.Value is ['?', .. var text] ? text : "";

    public string? Header(string name) =>
        request.Headers[name] switch
        {
            { Count: 0 } => null,
            [var only] => only,
            var several => string.Join(name == "Cookie" ? "; " : ", ", several.ToArray()),
        };

    public string? PathValue(string name) => path.Find(request, name);
}
