namespace MultipartGen.Multipart;

/// <summary>Decodes text that comes in pieces. False means that it is not valid, and what came before the fault is in the output.</summary>
interface ITransferDecoder
{
    bool Decode(ReadOnlySpan<byte> text, ByteBuffer output);

    bool Finish(ByteBuffer output);
}
