using Amazon.Runtime;
using Amazon.S3;

namespace Petstore;

/// <summary>Picks the database and the file store from the settings.</summary>
static class StorageSetup
{
    public static void AddStorage(this WebApplicationBuilder builder)
    {
        var settings = builder.Configuration;
        var data = Path.Combine(builder.Environment.ContentRootPath, settings["DataDirectory"] ?? "data");

        var database = settings.GetConnectionString("Postgres") is { Length: > 0 } postgres
            ? Database.OpenPostgres(postgres)
            : Database.OpenSqlite(Path.Combine(Directory.CreateDirectory(data).FullName, "pets.db"));
        builder.Services.AddSingleton(new Catalog(database));

        if (settings["S3:Bucket"] is { Length: > 0 } bucket)
            AddS3(builder.Services, bucket, settings);
        else
            builder.Services.AddSingleton<IFileStore>(new FolderStore(Path.Combine(data, "photos")));
    }

    static void AddS3(IServiceCollection services, string bucket, ConfigurationManager settings)
    {
        var abandonAfter = settings.GetValue("S3:AbandonAfter", TimeSpan.FromDays(1));
        if (abandonAfter <= TimeSpan.Zero)
            throw new InvalidOperationException("Set S3:AbandonAfter to more than your longest upload takes, such as 06:00:00.");

        services.AddSingleton<IAmazonS3>(_ => Connect(settings["S3:ServiceUrl"]));
        services.AddSingleton<IFileStore>(provider => ActivatorUtilities.CreateInstance<S3Store>(provider, bucket));
        services.AddHostedService(provider => ActivatorUtilities.CreateInstance<S3Sweeper>(provider, bucket, abandonAfter));
    }

    /// <summary>Amazon S3, or a compatible store at an address. The AWS SDK finds the credentials.</summary>
    static AmazonS3Client Connect(string? serviceUrl)
    {
        var config = new AmazonS3Config
        {
            // Our writes are never cancelled, so they need an end. Completing an upload can take S3 several minutes.
            Timeout = TimeSpan.FromMinutes(15),
            // Each request's signature already covers the SHA-256 of its bytes, and not every compatible store reads further checksums.
            RequestChecksumCalculation = RequestChecksumCalculation.WHEN_REQUIRED,
        };
        if (!string.IsNullOrEmpty(serviceUrl))
        {
            config.ServiceURL = serviceUrl;
            config.ForcePathStyle = true;
        }

        return new AmazonS3Client(config);
    }
}
