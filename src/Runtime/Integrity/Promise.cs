using System.Security.Cryptography;

namespace MultipartGen.Integrity;

/// <summary>One digest that a header gives.</summary>
/// <param name="Label">What a message calls it.</param>
/// <param name="Algorithm">How it was made.</param>
/// <param name="Value">Its bytes.</param>
sealed record Promise(string Label, HashAlgorithmName Algorithm, byte[] Value);
