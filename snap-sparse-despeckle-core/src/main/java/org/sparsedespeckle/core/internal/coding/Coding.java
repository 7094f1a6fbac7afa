package org.sparsedespeckle.core.internal.coding;

/**
 * How groups are coded.
 *
 * @param sparsity the lasso's weight c
 * @param admm whether the lasso is solved by ADMM and not in closed form
 * @param weighted whether w1 and w2 are used
 * @param published whether dictionary, prior and noise levels are the paper's
 */
public record Coding(double sparsity, boolean admm, boolean weighted, boolean published) {}
