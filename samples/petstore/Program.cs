using Petstore;

var builder = WebApplication.CreateBuilder(args);
var settings = builder.Configuration;

builder.Services.AddUploadBuffers();
builder.Services.AddScoped<IPetstoreApi, PetstoreHandler>();
builder.AddStorage();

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
