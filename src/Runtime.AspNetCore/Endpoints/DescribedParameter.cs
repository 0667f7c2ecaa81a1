using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;

namespace MultipartGen.Endpoints;

/// <summary>A parameter or a form's field, dressed as the parameter of a method, which is all that the API explorer understands.</summary>
sealed class DescribedParameter : ParameterInfo
#if NET9_0_OR_GREATER
    , IParameterBindingMetadata
#endif
{
    readonly Attribute[] attributes;

    DescribedParameter(Field field, string name, Attribute source)
    {
        Name = name;
        ParameterType = TypeOf(field);
        IsOptional = !field.IsRequired(Direction.Request);
        // The explorer takes any other member of a form for a model whose members it must spread.
        HasTryParse = source is FormFieldAttribute || field.Scalar is not null;
        var isEnum = field.Codec.DescribedType.IsEnum;
        attributes = isEnum ? [source, new DescriptionAttribute($"Takes {field.Codec.Expected}.")] : [source];
    }

    public override string Name { get; }

    public override Type ParameterType { get; }

    public new bool IsOptional { get; }

    public bool HasTryParse { get; }

    public override MemberInfo Member => Explorer.Method;

    public override bool HasDefaultValue => false;

    public override object? DefaultValue => DBNull.Value;

#if NET9_0_OR_GREATER
    bool IParameterBindingMetadata.HasBindAsync => false;

    ParameterInfo IParameterBindingMetadata.ParameterInfo => this;
#endif

    /// <summary>The explorer has no place for a cookie, nor for a parameter that is the whole query.</summary>
    public static IEnumerable<DescribedParameter> Of(Field[] parameters, Field[] form)
    {
        // A method's parameters all have different names, and a path's keep those that routing has for them.
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var field in parameters.OrderBy(field => field.In != Location.Path))
        {
            if (SourceOf(field) is { } source)
                yield return new(field, Routes.Unique(field.Name, names), source);
        }

        foreach (var field in form.Where(field => !field.ReadOnly))
            yield return new(field, Routes.Unique(field.Name, names), new FormFieldAttribute(field.Name));
    }

    public override object[] GetCustomAttributes(bool inherit) => [.. attributes];

    // Callers cast the result to an array of the type that they asked for.
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "An attribute is a reference type, and arrays of those share their code.")]
    public override object[] GetCustomAttributes(Type attributeType, bool inherit)
    {
        var found = Array.FindAll(attributes, attributeType.IsInstanceOfType);
        var typed = (object[])Array.CreateInstance(attributeType, found.Length);
        found.CopyTo(typed, 0);
        return typed;
    }

    public override bool IsDefined(Type attributeType, bool inherit) => Array.Exists(attributes, attributeType.IsInstanceOfType);

    public override IList<CustomAttributeData> GetCustomAttributesData() => [];

    static Attribute? SourceOf(Field field) =>
        field.In switch
        {
            Location.Path => new FromRouteAttribute { Name = field.Name },
            Location.Query => new FromQueryAttribute { Name = field.Name },
            Location.Header => new FromHeaderAttribute { Name = field.Name },
            _ => null,
        };

    static Type TypeOf(Field field)
    {
        if (!field.IsFiles)
            return field.Codec.DescribedType;
        return field.Codec is ListCodec ? typeof(IFormFileCollection) : typeof(IFormFile);
    }

    // Swashbuckle refuses the platform's FromForm on a file, and without either the file would lose its wire name.
    [AttributeUsage(AttributeTargets.Parameter)]
    sealed class FormFieldAttribute(string name) : Attribute, IFromFormMetadata
    {
        public string Name => name;
    }
}
