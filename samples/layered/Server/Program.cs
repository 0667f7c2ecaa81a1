using Notes;
using Notes.Server;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddUploadBuffers();
builder.Services.AddSingleton<INotesApi, NoteBook>();

var app = builder.Build();
app.MapNotesApi();
app.Run();
