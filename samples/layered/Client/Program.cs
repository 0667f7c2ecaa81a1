using MultipartGen;
using Notes;

if (args is not [var address, var title, ..])
{
    Console.Error.WriteLine("usage: ADDRESS TITLE [FILE]");
    return 2;
}

var attachment = args is [_, _, var path, ..] ? FilePart.FromPath(path) : null;
var response = await NotesClient.Create(new Uri(address)).AddNoteAsync(new() { Body = new() { Title = title, Attachment = attachment } });

// There is no discard, so a response that the spec gains is a warning here.
Console.WriteLine(
    response switch
    {
        AddNoteResponse.Created(var note) => $"Stored '{note.Title}' with {note.AttachedBytes} bytes.",
        AddNoteResponse.Conflict => "That title is taken.",
    }
);
return response is AddNoteResponse.Created ? 0 : 1;
