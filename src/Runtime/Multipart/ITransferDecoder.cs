namespace MultipartGen.Multipart;

/// <summary>Decodes text that comes in pieces. False means that it is not valid.</summary>
interface ITransferDecoder
{
    bool Decode(ReadOnlySpan<byte> text, ByteBuffer output);

    bool Finish(ByteBuffer output);
}
