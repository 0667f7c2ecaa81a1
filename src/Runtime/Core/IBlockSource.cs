namespace MultipartGen.Core;

/// <summary>Bytes that arrive in blocks. Sources stack (body, part, transfer decoding) and never wait, so one await serves them all.</summary>
interface IBlockSource
{
    /// <summary>A block is never empty, and lasts until the next call.</summary>
    Pull TryRead(out ReadOnlyMemory<byte> block);

    /// <summary>The next byte, where it has arrived and is sure to be content. Null says nothing.</summary>
    byte? Peek() => null;
}
