using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans a value inside another. Types nest, so this is how a planner of one kind reaches all the others.</summary>
internal delegate ValuePlan PlanValue(Shape shape, Site site);
