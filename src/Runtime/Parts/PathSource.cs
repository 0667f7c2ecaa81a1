namespace MultipartGen.Parts;

sealed class PathSource(string path) : FileSource
{
    readonly string path = Path.GetFullPath(path);

    public override long? Length { get; } =
        (File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path)).Length;

    protected override bool CanReadTwice => true;

    public override Stream Open() =>
        new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.Read | FileShare.Delete,
            0,
            FileOptions.Asynchronous | FileOptions.SequentialScan
        );
}
