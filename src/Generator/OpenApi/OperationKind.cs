namespace MultipartGen.Generator.OpenApi;

internal enum OperationKind
{
    Path,
    Webhook,
    Callback,
}
