using System.Globalization;
using BenchmarkDotNet.Attributes;
using MultipartGen;
using Refit;

namespace Benchmarks;

/// <summary>Sends ten typed fields and a 1 KiB file.</summary>
public class ClientForm
{
    // No part's boundary and headers are shorter than this.
    const int Framing = 80;

    static readonly byte[] Content = Payload.Random(Report.FileSize);
    static readonly HttpClient Http = DrainingHandler.Client(Report.FileSize + Report.Fields.Sum(field => Framing + field.Value.Length));

    readonly UploadsClient ours = new(Http);
    readonly IRefitUploads refit = RestService.For<IRefitUploads>(Http);

    [Benchmark(Baseline = true)]
    public Task Ours() =>
        ours.FormAsync(
            new()
            {
                Body = new()
                {
                    Title = "Report",
                    Author = "Acme",
                    Period = "2026-09",
                    Force = true,
                    Draft = false,
                    Count = 12,
                    Year = 2026,
                    Price = 4.25,
                    Owner = Report.Owner,
                    Day = Report.Day,
                    File = FilePart.FromBytes(Content, "report.bin", "application/octet-stream"),
                },
            }
        );

    [Benchmark]
    public async Task FormDataContent()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent("Report"), "title" },
            { new StringContent("Acme"), "author" },
            { new StringContent("2026-09"), "period" },
            { new StringContent("true"), "force" },
            { new StringContent("false"), "draft" },
            { new StringContent(12.ToString(CultureInfo.InvariantCulture)), "count" },
            { new StringContent(2026.ToString(CultureInfo.InvariantCulture)), "year" },
            { new StringContent(4.25.ToString(CultureInfo.InvariantCulture)), "price" },
            { new StringContent(Report.Owner.ToString()), "owner" },
            { new StringContent(Report.Day.ToString("O", CultureInfo.InvariantCulture)), "day" },
            {
                new ByteArrayContent(Content) { Headers = { ContentType = new("application/octet-stream") } },
                "file",
                "report.bin"
            },
        };
        using var response = await Http.PostAsync("/form", form);
        response.EnsureSuccessStatusCode();
    }

    [Benchmark]
    public Task Refit() =>
        refit.FormAsync(
            "Report",
            "Acme",
            "2026-09",
            true,
            false,
            12,
            2026,
            4.25,
            Report.Owner.ToString(),
            Report.Day.ToString("O", CultureInfo.InvariantCulture),
            new(Content, "report.bin", "application/octet-stream")
        );
}

/// <summary>Sends a 64 MiB file from disk.</summary>
public class ClientFile
{
    static readonly string FilePath = CreateFile();
    static readonly HttpClient Http = DrainingHandler.Client(Payload.Large);

    readonly UploadsClient ours = new(Http);
    readonly IRefitUploads refit = RestService.For<IRefitUploads>(Http);

    [Benchmark(Baseline = true)]
    public Task Ours() => ours.StreamedAsync(new() { Body = new() { File = FilePart.FromPath(FilePath) } });

    [Benchmark]
    public async Task FormDataContent()
    {
        using var form = new MultipartFormDataContent { { new StreamContent(File.OpenRead(FilePath)), "file", "report.bin" } };
        using var response = await Http.PostAsync("/streamed", form);
        response.EnsureSuccessStatusCode();
    }

    [Benchmark]
    public async Task Refit()
    {
        await using var file = File.OpenRead(FilePath);
        await refit.StreamedAsync(new(file, "report.bin"));
    }

    static string CreateFile()
    {
        var path = Path.GetTempFileName();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => File.Delete(path);
        File.WriteAllBytes(path, Payload.Random(Payload.Large));
        return path;
    }
}

public interface IRefitUploads
{
    [Multipart, Post("/form")]
    Task FormAsync(
        string title,
        string author,
        string period,
        bool force,
        bool draft,
        long count,
        long year,
        double price,
        string owner,
        string day,
        ByteArrayPart file
    );

    [Multipart, Post("/streamed")]
    Task StreamedAsync(StreamPart file);
}
