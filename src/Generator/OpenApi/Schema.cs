using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

/// <summary>A schema of any OpenAPI version, in the terms of JSON Schema 2020-12. Schemas form a graph, and know nothing of HTTP.</summary>
internal sealed class Schema(Func<Position> position)
{
    static int made;
    readonly int serial = Interlocked.Increment(ref made);

    /// <summary>Found on demand, since few schemas are ever reported.</summary>
    public Position At => position();

    /// <summary>The name under which it is defined, if it is a component or a file of its own.</summary>
    public string? ComponentName { get; set; }

    /// <summary>The file that it is in, relative to the spec. Empty for the spec itself.</summary>
    public string File { get; set; } = "";

    /// <summary>The schema that it is written inside.</summary>
    public Schema? Parent { get; set; }

    /// <summary>What it is to its parent, or to the shared response or parameter that it is written in.</summary>
    public string? Role { get; set; }

    /// <summary>The kind of shared component that it is written in, as one word: Parameter, Header, Request or Response.</summary>
    public string? Section { get; set; }

    /// <summary>The schema as JSON, on demand, to find inline schemas that repeat each other.</summary>
    public Func<string>? Source { get; set; }

    /// <summary>The discriminator value that a Swagger 2.0 extension gives it.</summary>
    public string? Tag { get; set; }

    /// <summary>Whether it says no more than a type or a $ref, a format, nullable and documentation. Most do.</summary>
    public bool IsBare { get; set; }
    public bool IsFalse { get; set; }
    public Schema? Ref { get; set; }

    /// <summary>Where a $dynamicRef leads, unless an outer resource has an anchor of the name <see cref="DynamicName"/>.</summary>
    public Schema? DynamicRef { get; set; }
    public string? DynamicName { get; set; }

    /// <summary>The dynamic anchors of the resource that it is in. Empty in a spec that has no use for them.</summary>
    public IReadOnlyList<Property> DynamicAnchors { get; set; } = [];

    /// <summary>Whether only an unevaluated keyword or a $dynamicRef leads to it.</summary>
    public bool IsIndirect { get; set; }

    /// <summary>The schema that this is a changed copy of.</summary>
    public Schema? Original { get; private set; }
    public JsonTypes Types { get; set; }

    /// <summary>OpenAPI 3.0's nullable, which admits null whatever else the schema says.</summary>
    public bool Nullable { get; set; }

    /// <summary>Whether one of its branches is only <c>nullable: true</c>, where that must not change its type.</summary>
    public bool HasNullBranch { get; set; }

    /// <summary>Whether it is such a branch of a choice, and so stands for null alone.</summary>
    public bool IsNullBranch { get; set; }
    public string? Format { get; set; }
    public string? ContentMediaType { get; set; }
    public string? ContentEncoding { get; set; }
    public IReadOnlyList<Constant>? Enum { get; set; }
    public bool IsConst { get; set; }

    public string? Title { get; set; }
    public string? Description { get; set; }
    public Constant? Default { get; set; }
    public bool ReadOnly { get; set; }
    public bool WriteOnly { get; set; }
    public bool Deprecated { get; set; }
    public XmlShape? Xml { get; set; }
    public Extensions Extensions { get; set; } = Extensions.None;

    /// <summary>minimum and its kin, each with its number as JSON.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Bounds { get; set; } = [];
    public long? MinLength { get; set; }
    public long? MaxLength { get; set; }
    public string? Pattern { get; set; }

    public Schema? Items { get; set; }
    public IReadOnlyList<Schema> PrefixItems { get; set; } = [];
    public Schema? Contains { get; set; }
    public long? MinContains { get; set; }
    public long? MaxContains { get; set; }
    public long? MinItems { get; set; }
    public long? MaxItems { get; set; }
    public bool UniqueItems { get; set; }
    public Schema? UnevaluatedItems { get; set; }

    public IReadOnlyList<Property> Properties { get; set; } = [];
    public bool DeclaresProperties { get; set; }
    public IReadOnlyList<string> Required { get; set; } = [];
    public Schema? Additional { get; set; }
    public Schema? UnevaluatedProperties { get; set; }
    public IReadOnlyList<Property> PatternProperties { get; set; } = [];
    public Schema? PropertyNames { get; set; }
    public IReadOnlyList<KeyValuePair<string, IReadOnlyList<string>>> DependentRequired { get; set; } = [];
    public IReadOnlyList<Property> DependentSchemas { get; set; } = [];
    public long? MinProperties { get; set; }
    public long? MaxProperties { get; set; }

    public IReadOnlyList<Schema> AllOf { get; set; } = [];
    public IReadOnlyList<Schema> OneOf { get; set; } = [];
    public IReadOnlyList<Schema> AnyOf { get; set; } = [];
    public Schema? Not { get; set; }
    public Schema? If { get; set; }
    public Schema? Then { get; set; }
    public Schema? Else { get; set; }
    public Discriminator? Discriminator { get; set; }

    // An object's own hash is slow to make, and most schemas are looked up only a few times.
    public override int GetHashCode() => serial;

    /// <summary>A copy to change.</summary>
    public Schema Copy()
    {
        var copy = (Schema)MemberwiseClone();
        copy.IsBare = false;
        copy.Original = Original ?? this;
        return copy;
    }
}
