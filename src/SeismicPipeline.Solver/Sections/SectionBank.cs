using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Many sections, sorted so that like ones share a vector (a pack), with their deformations, forces and stiffness.</summary>
internal abstract unsafe class SectionBank
{
    private readonly int[] position;
    private readonly int width;

    protected SectionBank(Layout layout, IReadOnlyList<SectionShape> shapes, int order, int width)
    {
        (Order, this.width) = (order, width);
        Packs = AlignedBuffer.RoundUp(shapes.Count, width) / width;
        Deformations = layout.Add(restored: true);
        Deformations.Take(Packs * order * width);
        Responses = layout.Add();
        Responses.Take(Packs * (order + SmallSymmetric.Size(order)) * width);
        InitialResponses = layout.AddBeside(Responses);
        (Evaluated, Moves, History, Scratch) = (layout.AddBeside(Deformations), layout.Add(), layout.Add(), layout.Add());
        Moves.Take(AlignedBuffer.RoundUp(Packs));

        // Sections of a shape that can fill the widest vector stay together. Rarer ones of about one size keep their order.
        int[] sorted = [.. Enumerable.Range(0, shapes.Count).GroupBy(i => shapes[i])
            .SelectMany(alike => alike.Select(i => new { Index = i, Shape = alike.Key, Place = alike.Count() >= AlignedBuffer.Line ? alike.First() : i }))
            .OrderBy(section => section.Shape.Kinds, StringComparer.Ordinal)
            .ThenByDescending(section => (int)(3 * Math.Log2(section.Shape.FibreCount)))
            .ThenBy(section => section.Place).Select(section => section.Index)];
        position = new int[shapes.Count];
        for (int i = 0; i < sorted.Length; i++)
        {
            position[sorted[i]] = i;
        }

        // The last pack is filled up with copies of the last section, which nothing reads.
        SectionShape ShapeAt(int place) => shapes[sorted[Math.Min(place, sorted.Length - 1)]];
        Dictionary<SectionShape[], FibreTable[]> tables = new(EqualityComparer<SectionShape[]>.Create(
            (a, b) => a!.SequenceEqual(b!), lanes => lanes.Aggregate(0, (hash, shape) => HashCode.Combine(hash, shape))));
        RunLayouts = [.. Enumerable.Range(0, Packs * width).Select(ShapeAt).Chunk(width)
            .Select(lanes => tables.TryGetValue(lanes, out var known) ? known : tables[lanes] = Tabulate(lanes))
            .Select(pack => Array.ConvertAll(pack, table => new FibreRunLayout(table, order, width, History, Scratch)))];
    }

    public int Order { get; }

    public int Packs { get; }

    public Region Deformations { get; }

    /// <summary>For each pack, the forces and then the packed stiffness.</summary>
    public Region Responses { get; }

    /// <summary>The deformations that the responses belong to.</summary>
    public Region Evaluated { get; }

    /// <summary>For each pack, the square of its distance from there in the convergence norm. Only force-based members keep it.</summary>
    public Region Moves { get; }

    /// <summary>For each pack.</summary>
    public FibreRunLayout[][] RunLayouts { get; }

    protected Region InitialResponses { get; }

    protected Region History { get; }

    protected Region Scratch { get; }

    public static SectionBank Create<T>(Layout layout, IReadOnlyList<SectionShape> shapes, int order)
        where T : unmanaged, ILanes<T> => order switch
        {
            1 => new SectionBank<T, Uniaxial>(layout, shapes),
            2 => new SectionBank<T, PlanarBending>(layout, shapes),
            _ => new SectionBank<T, BiaxialBending>(layout, shapes),
        };

    /// <summary>A section's value in a region that holds <paramref name="count"/> values for each section.</summary>
    public Slot In(Region region, int count, int section, int value) =>
        region[(position[section] / width * count + value) * width + position[section] % width];

    public Slot Deformation(int section, int i) => In(Deformations, Order, section, i);

    public Slot Force(int section, int i) => In(Responses, Order + SmallSymmetric.Size(Order), section, i);

    public Slot Stiffness(int section, int i, int j) => Force(section, Order + SmallSymmetric.Index(i, j));

    public void Initialise(Span<double> memory)
    {
        memory.Slice(Moves.Start, Packs).Fill(double.PositiveInfinity);
        foreach (var run in RunLayouts.SelectMany(pack => pack))
        {
            run.Initialise(memory[History.Start..]);
        }
    }

    /// <summary>After the first evaluation, at no deformation.</summary>
    public void KeepInitialStiffness(double* memory) => Arrays.Copy(memory + Responses.Start, memory + InitialResponses.Start, Responses.Length);

    /// <summary>The bank's share of a pass over the fibres.</summary>
    public abstract void Evaluate(double* memory, Pass* pass, double stiffening);

    /// <summary>The n-th group of a kind of law in each section goes with the n-th of that kind in the others.</summary>
    private FibreTable[] Tabulate(SectionShape[] lanes)
    {
        List<FibreTable> runs = [];
        foreach (string kind in lanes.SelectMany(shape => shape.Groups).Select(group => group.Law.Kind).Distinct())
        {
            var groups = lanes.Select(shape => shape.Groups.Where(group => group.Law.Kind == kind).ToArray()).ToArray();
            for (int n = 0; groups.Any(lane => lane.Length > n); n++)
            {
                runs.Add(new FibreTable([.. groups.Select(lane => lane.ElementAtOrDefault(n))], Order));
            }
        }

        return [.. runs];
    }
}

internal sealed unsafe class SectionBank<T, TAxes> : SectionBank
    where T : unmanaged, ILanes<T>
    where TAxes : struct, IAxes
{
    private readonly FibreRun[][] packs;

    public SectionBank(Layout layout, IReadOnlyList<SectionShape> shapes)
        : base(layout, shapes, TAxes.Order, T.Width) =>
        packs = [.. RunLayouts.Select(pack => pack.Select(run => run.Table.Law.CreateRun<T, TAxes>(run)).ToArray())];

    /// <summary>The packs that make one of the widest vectors. They are left out together, so that results do not depend on the width.</summary>
    private static int Together
    {
        [MethodImpl(Jit.Inline)]
        get => AlignedBuffer.Line / T.Width;
    }

    [MethodImpl(Jit.Hot)]
    public override void Evaluate(double* memory, Pass* pass, double stiffening)
    {
        int order = TAxes.Order, size = order + SmallSymmetric.Size(order);
        T* deformation = (T*)(memory + Deformations.Start), evaluated = (T*)(memory + Evaluated.Start);
        T* response = (T*)(memory + Responses.Start), initial = (T*)(memory + InitialResponses.Start);
        double* moves = memory + Moves.Start;
        pass->History = memory + History.Start;
        pass->Scratch = memory + Scratch.Start;
        bool still = false;
        for (int pack = 0; pack < packs.Length; pack++)
        {
            still = pack % Together == 0 ? IsStill(moves + pack, pass) : still;
            if (!still)
            {
                pass->Journal->Clear();
                Resultants<T, TAxes>.Clear(response);
                foreach (var run in packs[pack])
                {
                    run.Respond(pass, (double*)deformation, (double*)response);
                }

                for (int i = 0; i < order; i++)
                {
                    evaluated[i] = deformation[i];
                }

                for (int i = order; i < size; i++)
                {
                    response[i] = T.MulAdd(initial[i] - response[i], stiffening, response[i]);
                }
            }

            pass->Journal++;
            deformation += order;
            evaluated += order;
            response += size;
            initial += size;
        }
    }

    /// <summary>Whether to leave the packs that go together from here as they were. If so, their move is taken off what is negligible.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsStill(double* moves, Pass* pass)
    {
        double move = 0;
        for (int i = 0; i < Together; i++)
        {
            move += moves[i];
        }

        bool still = move < pass->Negligible;
        pass->Negligible -= still ? move : 0;
        return still;
    }
}
