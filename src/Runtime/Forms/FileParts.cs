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
            file
        );

    /// <summary>The files of a sequence, each under the field that its name picks.</summary>
    public static async IAsyncEnumerable<OutgoingFile> Outgoing(
        IAsyncEnumerable<FilePart> files,
        ObjectCodec? model,
        PartEncoding? encoding,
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
            yield return Outgoing(
                field?.Name ?? file.Name ?? "",
                file,
                field is null ? null : PartEncoding.Of(field, encoding),
                codec as FileCodec
            );
        }
    }
}
