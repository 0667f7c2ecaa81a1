namespace MultipartGen.Tests;

/// <summary>A test of what only Linux does, from a version of the kernel on if one is given.</summary>
[AttributeUsage(AttributeTargets.Method)]
sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(string kernel = "0.0")
    {
        Kernel = kernel;
        if (!OperatingSystem.IsLinux())
            Skip = "It needs Linux.";
        else if (Environment.OSVersion.Version < Version.Parse(kernel))
            Skip = $"It needs Linux {kernel}.";
    }

    public string Kernel { get; }
}
