namespace Manual;

/// <summary>What the statements of the manual's examples take for granted.</summary>
abstract class Example
{
    protected readonly string[] args = [];
    protected readonly WebApplicationBuilder builder = null!;
    protected readonly WebApplication app = null!;
    protected readonly HttpClient http = null!;
    protected readonly CancellationToken cancellationToken = CancellationToken.None;
}
