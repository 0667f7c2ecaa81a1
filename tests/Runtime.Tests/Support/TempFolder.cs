namespace MultipartGen.Tests;

sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("multipartgen-tests-").FullName;

    public string[] Names => [.. Directory.GetFileSystemEntries(Path).Select(System.IO.Path.GetFileName)];

    /// <summary>This process's handles on files in the folder, named or not. Only Linux tells.</summary>
    public string[] Handles => OperatingSystem.IsLinux() ? [.. Directory.GetFileSystemEntries("/proc/self/fd").Where(IsInside)] : [];

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public void AssertUnused() => Assert.Empty(Names.Concat(Handles));

    public void Dispose() => Directory.Delete(Path, recursive: true);

    bool IsInside(string handle)
    {
        try
        {
            return new FileInfo(handle).LinkTarget?.StartsWith(Path + "/", StringComparison.Ordinal) == true;
        }
        catch (IOException)
        {
            // Another test has closed it meanwhile.
            return false;
        }
    }
}
