function value = definite(f, lower, upper)
  % The integral of f from one lower limit to each upper limit.
  value = NaN(size(upper));
  for j = find(isfinite(upper(:)))'
    value(j) = quadgk(@(y) f(y) + zeros(size(y)), lower, upper(j), 'RelTol', 1e-12, 'AbsTol', 1e-14);
  end
end
