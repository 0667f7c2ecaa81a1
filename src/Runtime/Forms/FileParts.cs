using System.Runtime.CompilerServices;

namespace MultipartGen.Forms;

/// <summary>Says what a file's part is to the multipart writer, which knows no schema.</summary>
static class FileParts
{
    /// <summary>The type is the caller's, else the spec's if it names one, else the extension's.</summary>
    public static OutgoingFile Outgoing(string name, FilePart file, PartEncoding? encoding = null, FileCodec? codec = null) =>
        new(
            name,
            file.RawFileName,
            file.TypeToSend ?? encoding?.TypeFor(file) ?? file.ContentType,
            codec?.HeadersOf(file) ?? file.OwnHeaders,
            file.Source,
            file,
            IsFile: codec is not null || !IsText(file.DeclaredType)
        );

    /// <summary>The name under which each item of an array goes, for servers that want brackets.</summary>
    public static string Bracketed(string name) => name.Length == 0 || name.EndsWith("[]", StringComparison.Ordinal) ? name : name + "[]";

    /// <summary>The files of a sequence, each under the field that its name picks.</summary>
    public static async IAsyncEnumerable<OutgoingFile> Outgoing(
        IAsyncEnumerable<FilePart> files,
        ObjectCodec? model,
        PartEncoding? encoding,
        bool bracketsArrays,
        [EnumeratorCancellation] CancellationToken cancellationToken = default
    )
    {
        var fields = model?.Schema.Fields.All.Where(field => field.IsFiles).ToArray() ?? [];
        await foreach (var file in files.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            var field = Array.Find(fields, field => field.Name == file.Name)
                ?? (fields is [var only] && (file.Name is null || model!.Schema.Additional is null) ? only : null);
            if (field is null && model is not null && (file.Name is null || model.Schema.Additional is null))
                throw new InvalidOperationException(
                    $"Say which part each of Files is, with WithName. Expected {string.Join(" or ", fields.Select(known => $"'{known.Name}'").DefaultIfEmpty("any name"))}."
                );
            var codec = (field?.Codec as ListCodec)?.Items.Codec ?? field?.Codec;
            var name = field?.Name ?? file.Name ?? "";
            yield return Outgoing(
                bracketsArrays && field?.Codec is ListCodec ? Bracketed(name) : name,
                file,
                field is null ? null : PartEncoding.Of(field, encoding),
                codec as FileCodec
            );
        }
    }

    // With no schema, this is how a relayed or hand-made field differs from a file that has no name.
    static bool IsText(string? type) =>
        type is not null && (type.StartsWith("text/", StringComparison.OrdinalIgnoreCase) || MediaTypes.IsJson(type) || MediaTypes.IsXml(type));
}
