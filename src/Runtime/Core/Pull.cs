namespace MultipartGen.Core;

enum Pull : byte
{
    Data,
    End,

    /// <summary>Nothing more has arrived. Await more of the message, and ask again.</summary>
    Wait,
}
