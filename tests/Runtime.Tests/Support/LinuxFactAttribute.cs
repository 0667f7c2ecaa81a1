namespace MultipartGen.Tests;

/// <summary>A test of what only a Linux kernel of at least this version does.</summary>
[AttributeUsage(AttributeTargets.Method)]
sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(string kernel)
    {
        Kernel = kernel;
        if (!OperatingSystem.IsLinux() || Environment.OSVersion.Version < Version.Parse(kernel))
            Skip = $"It needs Linux {kernel}.";
    }

    public string Kernel { get; }
}
