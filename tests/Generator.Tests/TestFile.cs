using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MultipartGen.Generator.Tests;

/// <summary>A file as the build hands it to the compiler.</summary>
sealed class TestFile(string path, string text) : AdditionalText
{
    public override string Path => path;

    public int Reads { get; private set; }

    Exception? ReadFailure { get; init; }

    /// <summary>What MultipartGen.targets would write about the file.</summary>
    public Dictionary<string, string> Options { get; private init; } = [];

    public static TestFile Spec(string path, string text, params (string Name, string Value)[] metadata)
    {
        var options = Encode("\n" + string.Join('\n', metadata.Select(item => $"{item.Name}:{Encode(item.Value)}")));
        return new(path, text) { Options = new() { ["build_metadata._OpenApiSpec.Options"] = options } };

        static string Encode(string value) => Convert.ToBase64String(Encoding.UTF8.GetBytes(value));
    }

    public TestFile Edit(string oldText, string newText) => new(path, text.Replace(oldText, newText)) { Options = Options };

    public TestFile Failing(Exception failure) => new(path, text) { Options = Options, ReadFailure = failure };

    public override SourceText GetText(CancellationToken cancellationToken = default)
    {
        Reads++;
        return ReadFailure is null ? SourceText.From(text) : throw ReadFailure;
    }
}
