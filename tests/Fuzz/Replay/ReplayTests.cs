namespace Fuzz.Tests;

/// <summary>Each file is an input for the target that its folder names.</summary>
public class ReplayTests
{
    public static TheoryData<string> Inputs(string folder) =>
        [
            .. Directory
                .EnumerateFiles(Path.Combine(AppContext.BaseDirectory, folder), "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(AppContext.BaseDirectory, path)),
        ];

    [Theory]
    [MemberData(nameof(Inputs), "seeds")]
    [MemberData(nameof(Inputs), "findings")]
    public void Input_is_accepted_or_refused_cleanly(string path)
    {
        var target = Targets.All[Path.GetFileName(Path.GetDirectoryName(path))!];
        var input = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, path));

        Assert.Null(Record.Exception(() => target(input)));
    }
}
