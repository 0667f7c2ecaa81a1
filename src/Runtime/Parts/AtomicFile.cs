using System.Runtime.InteropServices;

namespace MultipartGen.Parts;

/// <summary>Writes a file so that its path never shows half of it.</summary>
static partial class AtomicFile
{
    const int BufferSize = 64 << 10;

    public static async Task WriteAsync(string path, FileSource source, CancellationToken cancellationToken)
    {
        path = Path.GetFullPath(path);
        var folder = Path.GetDirectoryName(path)!;
        // In the same folder, because only a rename within one volume is atomic.
        var partial = Path.Combine(folder, $".{Guid.NewGuid():N}.partial");
        try
        {
            var mode = ModeOf(path);
            var unnamed = OpenUnnamed(folder);
            var file = unnamed ?? OpenNamed(partial, mode);
            await using (file.ConfigureAwait(false))
            {
                // The umask applies to a new file's mode, but not to this.
                if (mode is not null && !OperatingSystem.IsWindows() && File.GetUnixFileMode(file.SafeFileHandle) != mode)
                    File.SetUnixFileMode(file.SafeFileHandle, mode.Value);
                await source.WriteExactlyAsync(file, cancellationToken).ConfigureAwait(false);
                await file.FlushAsync(cancellationToken).ConfigureAwait(false);
                if (unnamed is not null)
                    GiveName(unnamed, partial);
            }

            // On Windows, replacing keeps the old file's access list and moving does not.
            if (OperatingSystem.IsWindows() && File.Exists(path))
                File.Replace(partial, path, destinationBackupFileName: null);
            else
                File.Move(partial, path, overwrite: true);
        }
        catch when (File.Exists(partial))
        {
            File.Delete(partial);
            throw;
        }
    }

    /// <summary>Who may use the file that is about to be replaced. New content never inherits the right to run as its owner.</summary>
    static UnixFileMode? ModeOf(string path)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(path))
            return null;
        try
        {
            return File.GetUnixFileMode(path) & ~(UnixFileMode.SetUser | UnixFileMode.SetGroup | UnixFileMode.StickyBit);
        }
        catch (FileNotFoundException)
        {
            // It is a link to nothing, or was deleted just now.
            return null;
        }
    }

    static FileStream OpenNamed(string path, UnixFileMode? mode)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Share = FileShare.None,
            BufferSize = BufferSize,
        };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = mode;
        return new(path, options);
    }

    /// <summary>On Linux, a file that has no name yet, so that even a killed process leaves nothing. Else null.</summary>
    static FileStream? OpenUnnamed(string folder)
    {
        const int WriteOnly = 1,
            CloseOnExec = 0x80000,
            Unnamed = 0x400000,
            ReadWriteForAll = 0x1B6;
        var directory = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => 0x10000,
            Architecture.Arm64 => 0x4000,
            _ => 0,
        };
        if (!OperatingSystem.IsLinux() || directory == 0 || !Directory.Exists("/proc/self/fd"))
            return null;
        var descriptor = Open(folder, WriteOnly | CloseOnExec | Unnamed | directory, ReadWriteForAll);
        return descriptor < 0
            ? null
            : new FileStream(new Microsoft.Win32.SafeHandles.SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Write, BufferSize);
    }

    static void GiveName(FileStream file, string path)
    {
        const int WorkingFolder = -100,
            FollowLink = 0x400;
        var source = FormattableString.Invariant($"/proc/self/fd/{(long)file.SafeFileHandle.DangerousGetHandle()}");
        if (Link(WorkingFolder, source, WorkingFolder, path, FollowLink) != 0)
            throw new IOException($"Cannot save '{path}': {Marshal.GetLastPInvokeErrorMessage()}");
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags, int mode);

    [LibraryImport("libc", EntryPoint = "linkat", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Link(int fromFolder, string from, int toFolder, string to, int flags);
}
