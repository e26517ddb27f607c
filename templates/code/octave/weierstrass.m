function value = weierstrass(order, z, g2, g3)
  % Weierstrass's P (order 0) or its derivative (order 1), from the largest real root of 4e^3 - g2 e - g3.
  if g2 == 0 && g3 == 0
    value = (-2)^order./z.^(2 + order);
    return
  end
  e = (sqrt(abs(g2)) + abs(g3)^(1/3))*(1 - 2*(g3 < 0));
  for step = 1:60
    e = e - (4*e^3 - g2*e - g3)/(12*e^2 - g2);
  end
  height = sqrt(3*e^2 - g2/4);
  m = 1/2 - 3*e/(4*height);
  s = jacobi('sn', sqrt(height)*z, m);
  cd = jacobi('cn', sqrt(height)*z, m)./jacobi('dn', sqrt(height)*z, m);
  if order == 0
    value = e + height*(cd./s).^2;
  else
    value = -2*height^1.5*cd./s.*(1./s.^2 - m*cd.^2);
  end
end
