using Studio;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.AddUploadBuffers();
builder.Services.AddSingleton<IStudioApi, StudioHandler>();

var app = builder.Build();
app.MapStudioApi();
app.Run();
