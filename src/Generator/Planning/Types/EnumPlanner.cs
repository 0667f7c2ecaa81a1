using System.Globalization;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans an enum, whether it is written as a list of values or as a choice among constants.</summary>
internal sealed class EnumPlanner(Shapes shapes, NameScopes scopes, NamedTypes namedTypes, Declarations declarations, ProblemList problems)
{
    public ValuePlan Plan(Shape shape, Choice? choice, Site site) =>
        namedTypes.Get(Kind.Enum, shape, part => Defines(part, choice), site, name => Declare(name, shape, choice));

    static bool Defines(Schema part, Choice? choice) => part.Enum is not null || part == choice?.Owner;

    ValuePlan Declare(TypeName name, Shape shape, Choice? choice)
    {
        var isInteger =
            choice is null && shape.DeclaredTypes != JsonTypes.String && shape.Enum!.Exists(value => value.Type == JsonTypes.Integer);
        var type = new EnumType(name, isInteger, Members(ValuesOf(shape, choice), isInteger));
        if (!name.IsExternal)
            declarations.Enums.Add(new(type, Prefaces.OfType([.. shape.Parts.Where(part => Defines(part, choice))])));
        return new(type) { Constant = type.Members is [var only] ? new EnumConstant(name, only.Name) : null };
    }

    List<Constant> ValuesOf(Shape shape, Choice? choice)
    {
        var seen = new HashSet<string>();
        var values = choice?.Branches.SelectMany(ValuesOf) ?? shape.Enum!;
        return [.. values.Where(value => value.Type != JsonTypes.Null && seen.Add(value.Text))];
    }

    // A choice among constants is how a spec names and describes each value.
    IEnumerable<Constant> ValuesOf(Schema branch) =>
        shapes
            .Of(branch)
            .Enum!.Select(value =>
                value with
                {
                    Name = value.Name ?? branch.Extensions.Name,
                    Description = branch.Description ?? branch.Title,
                }
            );

    EquatableArray<EnumMemberPlan> Members(List<Constant> values, bool isInteger)
    {
        var names = scopes
            .Plain()
            .ClaimAll(
                values,
                value => Identifiers.Member(value.Name ?? value.Text),
                (value, _) => Spelled(value),
                value => Claimant.OfText(value.Text, value.At)
            );
        var numbers = isInteger ? values.ConvertAll(value => long.Parse(value.Json, CultureInfo.InvariantCulture)) : StableNumbers(values);
        return values
            .Select((value, index) => new EnumMemberPlan(names[index], value.Text, numbers?[index], value.Description))
            .ToEquatableArray();
    }

    /// <summary>Null in the first edition, whose members count from zero.</summary>
    List<long>? StableNumbers(List<Constant> values)
    {
        if (!scopes.IsStable)
            return null;
        var numbers = EnumNumbers.Of(values.ConvertAll(value => value.Text));
        foreach (var moved in values.Where((value, index) => numbers[index] != EnumNumbers.Of(value.Text)))
            problems.Add(
                Problems.NumberClash,
                moved.At,
                $"Another value of this enum has the number that '{moved.Text}' would have, so this has the next. If that value is new, numbers that were stored for this one now mean that one: convert them."
            );
        return [.. numbers.Select(number => (long)number)];
    }

    static string? Spelled(Constant value) =>
        value.Name is null && value.Text.Any(letter => !char.IsLetterOrDigit(letter)) ? Identifiers.Spelled(value.Text) : null;
}
