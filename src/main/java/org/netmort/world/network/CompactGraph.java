package org.netmort.world.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * A simple graph on the numbers from 0, held as arrays of neighbours, for JGraphT's generators to fill. It takes 8 bytes a
 * tie where JGraphT's own graphs take about 200. An edge is its two ends in one long.
 */
final class CompactGraph extends AbstractGraph<Integer, Long> {
    private final List<int[]> neighbours = new ArrayList<>();
    private final int room;
    private int[] degrees = new int[16];

    /** Each vertex starts with room for this many neighbours. */
    CompactGraph(int room) {
        this.room = room;
    }

    /** Takes each vertex's neighbours as they stand. */
    CompactGraph(int[][] lists) {
        room = 0;
        neighbours.addAll(Arrays.asList(lists));
        degrees = Arrays.stream(lists).mapToInt(list -> list.length).toArray();
    }

    int size() {
        return neighbours.size();
    }

    int neighbour(int vertex, int position) {
        return neighbours.get(vertex)[position];
    }

    @Override
    public int degreeOf(Integer vertex) {
        return degrees[vertex];
    }

    @Override
    public Integer addVertex() {
        if (size() == degrees.length) {
            degrees = Arrays.copyOf(degrees, 2 * size());
        }
        neighbours.add(new int[room]);
        return size() - 1;
    }

    @Override
    public boolean addVertex(Integer vertex) {
        boolean added = vertex >= size();
        while (vertex >= size()) {
            addVertex();
        }
        return added;
    }

    @Override
    public @Nullable Long getEdge(Integer a, Integer b) {
        boolean tied = degrees[a] <= degrees[b] ? position(a, b) >= 0 : position(b, a) >= 0;
        return tied ? edge(a, b) : null;
    }

    private static long edge(int a, int b) {
        return (long) a << 32 | b;
    }

    private int position(int vertex, int other) {
        int[] list = neighbours.get(vertex);
        for (int k = degrees[vertex] - 1; k >= 0; k--) {
            if (list[k] == other) {
                return k;
            }
        }
        return -1;
    }

    @Override
    public @Nullable Long addEdge(Integer a, Integer b) {
        if (a.equals(b) || getEdge(a, b) != null) {
            return null;
        }
        append(a, b);
        append(b, a);
        return edge(a, b);
    }

    private void append(int vertex, int other) {
        int degree = degrees[vertex]++;
        if (degree == neighbours.get(vertex).length) {
            neighbours.set(vertex, Arrays.copyOf(neighbours.get(vertex), degree + degree / 2 + 1));
        }
        neighbours.get(vertex)[degree] = other;
    }

    @Override
    public @Nullable Long removeEdge(Integer a, Integer b) {
        if (getEdge(a, b) == null) {
            return null;
        }
        drop(a, b);
        drop(b, a);
        return edge(a, b);
    }

    private void drop(int vertex, int other) {
        int[] list = neighbours.get(vertex);
        list[position(vertex, other)] = list[degrees[vertex] - 1];
        degrees[vertex]--;
    }

    @Override
    public boolean removeEdge(Long edge) {
        return removeEdge(getEdgeSource(edge), getEdgeTarget(edge)) != null;
    }

    @Override
    public boolean addEdge(Integer a, Integer b, Long edge) {
        return addEdge(a, b) != null;
    }

    @Override
    public Integer getEdgeSource(Long edge) {
        return (int) (edge >>> 32);
    }

    @Override
    public Integer getEdgeTarget(Long edge) {
        return edge.intValue();
    }

    @Override
    public boolean containsEdge(Long edge) {
        return containsEdge(getEdgeSource(edge), getEdgeTarget(edge));
    }

    @Override
    public boolean containsVertex(Integer vertex) {
        return vertex >= 0 && vertex < size();
    }

    @Override
    public Set<Integer> vertexSet() {
        return IntStream.range(0, size()).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.simple();
    }

    @Override
    public double getEdgeWeight(Long edge) {
        return DEFAULT_EDGE_WEIGHT;
    }

    @Override
    public int inDegreeOf(Integer vertex) {
        return degreeOf(vertex);
    }

    @Override
    public int outDegreeOf(Integer vertex) {
        return degreeOf(vertex);
    }

    // No generator that netmort uses calls the rest.
    @Override
    public Supplier<Integer> getVertexSupplier() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Supplier<Long> getEdgeSupplier() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Set<Long> getAllEdges(Integer a, Integer b) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Set<Long> edgeSet() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Set<Long> edgesOf(Integer vertex) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Set<Long> incomingEdgesOf(Integer vertex) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Set<Long> outgoingEdgesOf(Integer vertex) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeVertex(Integer vertex) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setEdgeWeight(Long edge, double weight) {
        throw new UnsupportedOperationException();
    }
}
