using System.Globalization;
using Load;

switch (args)
{
    case ["uploads"] or ["uploads", _]:
        await UploadCheck.RunAsync(args is [_, var seed] ? int.Parse(seed, CultureInfo.InvariantCulture) : 1);
        return Verdict.ExitCode;
    case ["relay"]:
        await RelayCheck.RunAsync();
        return Verdict.ExitCode;
    case ["serve", .. var settings]:
        await Server.RunAsync(settings);
        return 0;
    default:
        Console.Error.WriteLine("Usage: uploads [seed] | relay");
        return 2;
}
