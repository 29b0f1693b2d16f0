/**
 * What each kind of service must do, as JUnit tests to extend. They need only the API, JUnit and
 * AssertJ, since plug-in authors run them too.
 */
package org.chiefray.api.tests;
