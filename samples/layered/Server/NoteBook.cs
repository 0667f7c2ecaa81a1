using System.Collections.Concurrent;

namespace Notes.Server;

/// <summary>Takes on one of the spec's operations. The base class answers the other with 501.</summary>
sealed class NoteBook : NotesApiBase
{
    readonly ConcurrentDictionary<string, Note> notes = [];

    public override Task<AddNoteResponse> AddNoteAsync(AddNoteRequest request, CancellationToken cancellationToken = default)
    {
        var note = new Note { Title = request.Body.Title, AttachedBytes = request.Body.Attachment?.Length ?? 0 };
        var isNew = notes.TryAdd(note.Title, note);
        return Task.FromResult<AddNoteResponse>(isNew ? new AddNoteResponse.Created(note) : new AddNoteResponse.Conflict());
    }
}
