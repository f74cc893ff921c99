using System.Reflection;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>A call that a user's program is about to make to a library or a package.</summary>
internal sealed record ObservedCall(MethodBase Method, object?[] Arguments)
{
    public Type Owner => Method.DeclaringType!;

    /// <summary>The first argument of that class, or null.</summary>
    public T? Find<T>()
        where T : class => Arguments.OfType<T>().FirstOrDefault();

    /// <summary>The argument of that name, or the fallback if this overload has none or it is null.</summary>
    public T Named<T>(string name, T fallback) =>
        Method.GetParameters().FirstOrDefault(parameter => parameter.Name == name) is { } parameter && Arguments[parameter.Position] is T value ? value : fallback;
}
