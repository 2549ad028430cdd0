using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>One run's state: a flat block of doubles, and the steps that every analysis takes on it. Nothing here allocates.</summary>
internal sealed unsafe class ModelState
{
    private readonly AlignedBuffer block;
    private readonly JournalBuffer journal;
    private readonly ElementSet elements;
    private readonly StateRegions regions;

    /// <summary>Undeformed and unloaded, or a copy of another state as it was committed.</summary>
    public ModelState(CompiledModel model, ModelState? original = null)
    {
        (Model, elements, regions) = (model, model.Elements, model.Regions);
        block = new AlignedBuffer(model.Layout.Length + model.Layout.RestoredLength);
        journal = new JournalBuffer(elements.Banks, model.Kernels);
        Memory = block.Start;
        Committed = Memory + model.Layout.Length;
        (Unknowns, RowCount, EntryCount) = (regions.Displacement.Length, model.Rows.Deformation.Length, model.Rows.Stiffness.Length);
        if (original is not null)
        {
            CopyFrom(original);
            return;
        }

        this[model.Layout.One] = 1;
        elements.Initialise(block);
        Evaluate(Tangent.Exact);
        foreach (var bank in elements.Banks)
        {
            bank.KeepInitialStiffness(Memory);
        }

        Arrays.Copy(this[model.Rows.Stiffness], this[regions.InitialStiffness], EntryCount);
        journal.Forget();
        Commit();
    }

    public CompiledModel Model { get; }

    public double* Memory { get; }

    /// <summary>The restored regions as they were at the last commit, at the same offsets.</summary>
    public double* Committed { get; }

    public int Unknowns { get; }

    public int RowCount { get; }

    public int EntryCount { get; }

    /// <summary>Passes over the fibres so far, for the benchmarks.</summary>
    public long Passes { get; private set; }

    public double* this[Region region] => Memory + region.Start;

    public ref double this[Slot slot] => ref Memory[slot.Offset];

    public void CopyFrom(ModelState original)
    {
        original.block.Span.CopyTo(block.Span);
        journal.Forget();
        journal.Swapped = original.journal.Swapped;
        Passes = 0;
    }

    /// <summary>Adds the correction to the displacements and moves the elements with it. Returns the square of the convergence norm.</summary>
    [MethodImpl(Jit.Hot)]
    public double ApplyCorrection()
    {
        double* correction = this[regions.Correction];
        Arrays.Combine(this[regions.Displacement], this[regions.Displacement], 1, correction, Unknowns);
        FollowDisplacements();
        return Arrays.Dot(correction, correction, Unknowns) + elements.CorrectSections(Memory);
    }

    /// <summary>Corrects the force-based members' sections while the nodes stay. Returns the square of the correction's norm.</summary>
    public double CorrectSections() => elements.CorrectSections(Memory);

    /// <summary>Makes the last correction a multiple of what it was.</summary>
    public void Rescale(double factor)
    {
        Arrays.Rescale(this[regions.Displacement], this[regions.Correction], factor, Unknowns);
        elements.Rescale(Memory, factor);
        FollowDisplacements();
    }

    /// <summary>The work that the unbalanced forces do along the last correction. It is zero where the correction should end.</summary>
    public double UnbalancedWork() => Arrays.Dot(this[regions.Residual], this[regions.Correction], Unknowns) + elements.UnbalancedWork(Memory);

    /// <summary>A pass over the fibres, and the rows' forces and stiffness from it.</summary>
    /// <param name="tangent">Which stiffness to give.</param>
    /// <param name="negligible">See <see cref="Pass.Negligible"/>.</param>
    [MethodImpl(Jit.Hot)]
    public void Evaluate(Tangent tangent, double negligible = 0)
    {
        Passes++;
        journal.Evaluate(Memory, tangent, negligible);
        elements.Respond(Memory);
        Arrays.Copy(this[Model.Rows.Deformation], this[regions.Evaluated], RowCount);
    }

    /// <summary>Brings the rows' forces up to date with the last correction, which is too small to need another pass.</summary>
    [MethodImpl(Jit.Hot)]
    public void Settle()
    {
        double* change = this[regions.Evaluated];
        Arrays.Combine(change, this[Model.Rows.Deformation], -1, change, RowCount);
        Model.StiffnessProduct.AddTo(this[Model.Rows.Force], this[Model.Rows.Stiffness], change);
    }

    [MethodImpl(Jit.Hot)]
    public void Commit()
    {
        journal.Commit();
        Arrays.Copy(this[Model.Rows.Stiffness], this[regions.CommittedStiffness], EntryCount);
        Arrays.Copy(Memory, Committed, Model.Layout.RestoredLength);
    }

    /// <summary>Back to the last commit. Whatever was tried since leaves no trace, once the elements are evaluated again.</summary>
    public void RollBack()
    {
        Arrays.Copy(Committed, Memory, Model.Layout.RestoredLength);
        FollowDisplacements();
        journal.Forget();
    }

    /// <summary>Adds the varying members' effective stiffness to the constant part of the matrix, and finishes the factorisation.</summary>
    [MethodImpl(Jit.Hot)]
    public void Factorise(Equations equations)
    {
        Arrays.Copy(this[regions.Condensed], this[regions.Matrix] + Model.Factorisation.VaryingStart, regions.Condensed.Length);
        equations.VaryingMatrix.Add(Memory);
        Model.Factorisation.Factorise(this[regions.Matrix]);
    }

    /// <summary>Assembles the masses and the elastic members, and eliminates the unknowns that have no others.</summary>
    public void CondenseConstantPart(Equations equations)
    {
        new Span<double>(this[regions.Matrix], Model.Factorisation.MatrixSize).Clear();
        equations.ConstantMatrix.Add(Memory);
        Model.Factorisation.Condense(this[regions.Matrix]);
        Arrays.Copy(this[regions.Matrix] + Model.Factorisation.VaryingStart, this[regions.Condensed], regions.Condensed.Length);
    }

    public void FactoriseTangent()
    {
        Arrays.Copy(this[Model.Rows.Stiffness], this[regions.Effective], EntryCount);
        CondenseConstantPart(Model.Statics);
        Factorise(Model.Statics);
    }

    /// <summary>The correction for the residual, with the matrix that was last factorised.</summary>
    [MethodImpl(Jit.Inline)]
    public void Solve()
    {
        Arrays.Copy(this[regions.Residual], this[regions.Correction], Unknowns);
        Model.Factorisation.Solve(this[regions.Matrix], this[regions.Correction]);
    }

    /// <summary>The displacements under a load, with the matrix that was last factorised. Any number of threads may ask at once.</summary>
    public double[] Solve(IEnumerable<EquationTerm> load)
    {
        double[] x = new double[AlignedBuffer.RoundUp(Unknowns)];
        foreach (var term in load)
        {
            x[term.Equation] += term.Factor;
        }

        fixed (double* first = x)
        {
            Model.Factorisation.Solve(this[regions.Matrix], first);
        }

        GC.KeepAlive(this);
        return x[..Unknowns];
    }

    /// <summary>Puts the change that these displacements would bring, on the present tangent, in place of the displacements and forces.</summary>
    public void Perturb(double[] displacements)
    {
        this[regions.GravityFactor] = 0;
        displacements.CopyTo(new Span<double>(this[regions.Displacement], Unknowns));
        Model.Compatibility.Apply(Memory);
        new Span<double>(this[Model.Rows.Force], RowCount).Clear();
        Model.StiffnessProduct.AddTo(this[Model.Rows.Force], this[Model.Rows.Stiffness], this[Model.Rows.Deformation]);
    }

    [MethodImpl(Jit.Inline)]
    private void FollowDisplacements()
    {
        Model.Compatibility.Apply(Memory);
        elements.FollowRows(Memory);
    }
}
