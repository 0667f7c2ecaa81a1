namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The types that are named after the API itself. Their names are kept free whether or not they are generated.</summary>
internal sealed record ApiNames(string Name)
{
    public string Interface => $"I{Name}Api";
    public string Webhooks => $"I{Name}Webhooks";
    public string Callbacks => $"I{Name}Callbacks";
    public string Client => Name + "Client";
    public string ClientOptions => Name + "ClientOptions";
    public string WebhookSender => Name + "WebhookSender";
    public string CallbackSender => Name + "CallbackSender";
    public string Endpoints => Name + "Endpoints";
    public string Enums => Name + "Enums";
    public string EnumValues => Name + "EnumValues";
    public string Rules => Name + "Rules";
    public string Spec => Name + "Spec";

    public string[] All =>
        [Interface, Webhooks, Callbacks, Client, ClientOptions, WebhookSender, CallbackSender, Endpoints, Enums, EnumValues, Rules, Spec];
}
