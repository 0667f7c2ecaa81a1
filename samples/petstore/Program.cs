using Petstore;

var builder = WebApplication.CreateBuilder(args);
var settings = builder.Configuration;
var data = Directory.CreateDirectory(Path.Combine(builder.Environment.ContentRootPath, settings["DataDirectory"] ?? "data")).FullName;

builder.Services.AddScoped<IPetstoreApi, PetstoreHandler>();
builder.Services.AddSingleton(new Catalog(Path.Combine(data, "pets.db")));
builder.Services.AddSingleton<IFileStore>(_ => settings["S3:Bucket"] is { } bucket
    ? new S3Store(bucket, settings["S3:ServiceUrl"])
    : new FolderStore(Path.Combine(data, "photos")));

var apiKey = settings["ApiKey"] is { Length: > 0 } key ? key : throw new InvalidOperationException("Set ApiKey to the key that writes must send.");
builder.Services.AddAuthentication().AddScheme<ApiKeyOptions, ApiKeyHandler>(ApiKeyHandler.Name, options => options.Key = apiKey);
builder.Services.AddProblemDetails();

var app = builder.Build();
app.UseExceptionHandler();
app.UseFileServer();
app.UseSwaggerUI(options => options.SwaggerEndpoint("/openapi.yaml", "Petstore"));

app.MapPetstoreApi(options => options.SecuritySchemes["apiKey"] = ApiKeyHandler.Name);
app.MapPetstoreSpec("/openapi.yaml");
app.Run();
