namespace MultipartGen.Operations;

/// <summary>The parameters of a request as they were sent, still escaped.</summary>
interface IParameterSource
{
    string Query { get; }

    string? Header(string name);

    string? PathValue(string name);
}
