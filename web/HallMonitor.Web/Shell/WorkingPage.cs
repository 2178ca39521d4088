using System.Reflection;
using HallMonitor.Core;
using HallMonitor.Core.Access;
using HallMonitor.Protocol.Input;
using HallMonitor.Web.Access;
using Microsoft.AspNetCore.Components;

namespace HallMonitor.Web.Shell;

/// <summary>A page whose actions may take long or be refused. It runs one at a time, and only for someone who may still open the page.</summary>
public abstract class WorkingPage : ComponentBase
{
    [Inject]
    internal Portfolio Portfolio { get; set; } = null!;

    [Inject]
    internal Visitor Visitor { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    internal Person Person => Visitor.Person;

    internal Phrase? Doing { get; private set; }

    internal Phrase? Problem { get; private set; }

    /// <summary>What the last action has to report.</summary>
    internal Phrase? Done { get; set; }

    internal bool IsBusy => Doing is not null || !RendererInfo.IsInteractive;

    /// <summary>The place on the page where actions answer.</summary>
    internal RenderFragment Messages => Parts.Outcome(Doing, Problem, Done);

    internal virtual string? HallId => null;

    /// <summary>By the rights of this moment.</summary>
    internal bool IsStillAllowed() => GetType().GetCustomAttribute<NeedsAttribute>()!.IsMetBy(Visitor.Refresh(), HallId);

    /// <summary>A page's connection may start long after the guard let its request in.</summary>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (!RendererInfo.IsInteractive || !GetType().IsDefined(typeof(NeedsAttribute)) || IsStillAllowed())
            return base.SetParametersAsync(ParameterView.Empty);
        Navigation.Refresh(forceReload: true);
        return Task.CompletedTask;
    }

    internal Task RunAsync(Phrase doing, Action work) => RunAsync(doing, () => Task.Run(work));

    internal async Task RunAsync(Phrase doing, Func<Task> work)
    {
        if (Doing is not null)
            return;
        (Doing, Problem, Done) = (doing, null, null);
        try
        {
            await (IsStillAllowed() ? work() : throw new InputException(T("You are logged out, or have lost this right. Load the page again.", "Sie sind abgemeldet oder haben dieses Recht nicht mehr. Laden Sie die Seite neu.")));
        }
        catch (InputException e)
        {
            Problem = e.Problem;
        }
        catch (Exception e) when (Failures.IsFullDisk(e))
        {
            Problem = Failures.Explain(e);
        }
        finally
        {
            Doing = null;
        }
    }
}
